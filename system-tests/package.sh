#!/usr/bin/env bash
# The .deb on this machine: installed, run as the service's user and on a JVM without C2, upgraded and purged.
# packages: default-jre-headless openjdk-17-jre-zero adduser systemd udev man-db python3 libxkbcommon0 xkb-data
. "$(dirname "$0")/common.bash"

need_deb
[ "$(id -u)" = 0 ] || exec sudo "$root/system-tests/package.sh"
[ ! -e /etc/scanwedge ] || fail "scanwedge is installed here, and this test would purge its settings"
trap 'dpkg --purge scanwedge >/dev/null 2>&1; rm -rf "$scratch"' EXIT
settings=/etc/scanwedge/scanwedge.properties
chmod 755 "$scratch"
cd "$scratch"
unset JAVA_HOME

install_deb() {
    DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=600 -o Dpkg::Options::=--force-confold \
        --no-install-recommends install "$1" >/dev/null
}

echo "install"
install_deb "$deb"
scanwedge simulate Pi-42 --out label.scan
[ "$(scanwedge replay --config $settings label.scan)" = ']C0Pi-42' ]
problems=$(systemd-analyze verify --man=no --recursive-errors=no /lib/systemd/system/scanwedge{,-gadget}.service 2>&1)
! grep scanwedge <<<"$problems" || fail "systemd has complaints"

echo "the samples that the help names"
scanwedge inspect "$(scanwedge help inspect | grep -o '[^ ]*samples/[^ ]*')" >/dev/null

echo "man page and completion" # From the archive, since slim systems skip man pages when they install.
dpkg-deb -x "$deb" contents
man --warnings -l contents/usr/share/man/man1/scanwedge.1.gz >man.txt 2>man.err
grep -q -- --each-scan man.txt
grep -q /usr/share/scanwedge/samples/ man.txt
! grep warning man.err || fail "the man page has faults"
completed=$(bash -c '. /usr/share/bash-completion/completions/scanwedge
    COMP_WORDS=(scanwedge rep) COMP_CWORD=1 COMP_LINE="scanwedge rep"; _complete_scanwedge; echo "${COMPREPLY[@]}"')
[ "$completed" = replay ]

echo "as the service's user, a programming label is saved"
echo '# my own comment' >>$settings
scanwedge simulate --program 'output.prefix=A:' --out program.scan
cat program.scan label.scan | sed 's/^@[0-9]* *//' >both.scan
python3 "$root/system-tests/play.py" both.scan 'A:]C0Pi-42' \
    setpriv --reuid scanwedge --regid scanwedge --groups dialout --no-new-privs --reset-env \
    scanwedge run --config $settings --output stdout --output hid:/dev/null --set keyboard.layout=de >libraries 2>log
! grep -v '^scanwedge: ' log || fail "the log holds more than scanwedge's own lines"
for library in libjSerialComm libjnidispatch; do
    grep -qx "/usr/lib/scanwedge/$(dpkg --print-architecture)/$library.so" libraries
done
[ "$(stat -c %U:%a /etc/default/scanwedge)" = root:644 ]

echo "both launchers decode from a serial port on a JVM without C2" # Zero rejects C2's flags as the Pi's Client VM does.
mkdir -p zero/bin
printf '#!/bin/sh\nexec %s -zero "$@"\n' "/usr/lib/jvm/java-17-openjdk-$(dpkg --print-architecture)/bin/java" >zero/bin/java
chmod +x zero/bin/java
for launcher in /usr/bin/scanwedge "$root/scanwedge"; do
    JAVA_HOME=$scratch/zero python3 "$root/system-tests/play.py" label.scan ']C0Pi-42' "$launcher" run >libraries
    grep -q '/zero/libjvm.so$' libraries
done

echo "upgrade, to a version whose settings file differs"
cp $settings edited
dpkg-deb -R "$deb" next
sed -i 's/^Version: .*/&+next/' next/DEBIAN/control
echo '# new' >>next$settings
dpkg-deb -Znone -b next next.deb >/dev/null
install_deb ./next.deb
cmp edited $settings
grep -q 'my own comment' $settings
[ "$(scanwedge replay --config $settings label.scan)" = 'A:]C0Pi-42' ]

echo "purge"
mkdir /etc/systemd/system/scanwedge.service.d
ln -s /usr/share/scanwedge/view.conf /etc/systemd/system/scanwedge.service.d/
DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=600 purge scanwedge >/dev/null
left=$(find /etc /lib/systemd /lib/udev /usr/bin /usr/lib/scanwedge /usr/share -name '*scanwedge*' 2>/dev/null || true)
[ -z "$left" ] || fail "the purge left $left"
