#!/usr/bin/env bash
# The packaged jar and native libraries decode from a pseudo-terminal on Debian's ARM JVMs, under qemu-user.
# packages: qemu-user-static debian-archive-keyring python3 xkb-data
. "$(dirname "$0")/common.bash"

need_deb
./scanwedge simulate Pi-42 --out "$scratch/label.scan"
dpkg-deb -x "$deb" "$scratch/package"
share=$scratch/package/usr/share/scanwedge

# Unpacks a JVM with a private apt state: this machine's own architectures and lists stay as they are.
fetch_jvm() (
    mkdir -p "$2/apt/lists/partial"
    cd "$2/apt"
    touch status
    apt=(apt-get -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::State=$PWD" -o "Dir::Cache=$PWD"
        -o "Dir::State::status=$PWD/status" -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3)
    "${apt[@]}" update || echo "going on with the package lists that arrived" >&2
    "${apt[@]}" download openjdk-17-jre-headless libc6 libstdc++6 libgcc-s1 zlib1g libxkbcommon0
    for package in *.deb; do dpkg-deb -x "$package" "$2"; done
    # The JVM's links into /etc must lead to the unpacked files.
    find "$2/usr/lib/jvm" -lname '/*' | while read -r link; do ln -sfn "$2$(readlink "$link")" "$link"; done
)

for pair in arm64:aarch64 armhf:arm; do
    architecture=${pair%:*}
    echo "$architecture"
    system=$scratch/$architecture
    native=$scratch/package/usr/lib/scanwedge/$architecture
    fetch_jvm "$architecture" "$system"
    # With the default heap reserved, qemu-user has too few addresses left for a 32-bit JVM's threads.
    python3 system-tests/play.py "$scratch/label.scan" ']C0Pi-42' \
        "qemu-${pair#*:}-static" -L "$system" "$system/usr/lib/jvm/java-17-openjdk-$architecture/bin/java" \
        "@$share/jvm.options" -Xmx64m "-DjSerialComm.library.path=$native" "-Djna.boot.library.path=$native" \
        -jar "$share/scanwedge.jar" run --output stdout --output hid:/dev/null --set keyboard.layout=de \
        >"$scratch/libraries"
    grep -qx "$native/libjSerialComm.so" "$scratch/libraries"
    grep -qx "$native/libjnidispatch.so" "$scratch/libraries"
done
