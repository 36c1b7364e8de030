#!/usr/bin/env bash
# The .deb under systemd and udev, on Debian's kernel in QEMU: it types through uinput, films a virtual camera, and is
# a USB keyboard, serial port and point-of-sale scanner. The last one's reports go through an independent client from npm.
# packages: qemu-system-x86 busybox-static cpio kmod xz-utils default-jre-headless adduser systemd udev
# packages: python3 zint libxkbcommon0 xkb-data libx11-data ffmpeg
# commands: npm
. "$(dirname "$0")/common.bash"

modules=(virtio_pci 9pnet_virtio 9p overlay evdev uinput dummy_hcd usb_f_hid hid_generic usbhid usb_f_acm cdc_acm vivid)
PATH=$PATH:/usr/sbin:/sbin

[ "$(dpkg --print-architecture)" = amd64 ] || fail "the guest runs this machine's own programs, so it needs amd64"
need_deb

# Unpacked, not installed: this machine's boot files stay as they are.
package=$(apt-cache depends linux-image-amd64 | awk '$1 == "Depends:" { print $2 }')
version=${package#linux-image-}
kernel=$root/target/$package
if [ ! -e "$kernel/ready" ]; then
    (cd "$scratch" && apt-get -qq -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3 download "$package")
    mkdir -p "$kernel"
    dpkg-deb -x "$scratch/$package"_*.deb "$kernel"
    [ -e "$kernel/lib" ] || ln -s usr/lib "$kernel/lib"
    depmod -b "$kernel" "$version"
    touch "$kernel/ready"
fi

# The guest borrows this machine's /usr, read-only. All else is in its memory.
mkdir -p "$scratch"/initramfs/{modules,system/{etc/systemd/system,test}}
cd "$scratch/initramfs"
cp /bin/busybox "$root/system-tests/guest/init" .
modprobe -d "$kernel" -S "$version" --show-depends -a "${modules[@]}" | awk '$1 == "insmod" && !seen[$2]++ { print $2 }' |
    while read -r module; do
        xz -dcf "$module" >"modules/${module##*/}"
        echo "${module##*/}"
    done >modules/order
cp -a /etc/{alternatives,java-*,ld.so.cache,os-release} system/etc
cp "$root/system-tests/guest/kernel-test.service" system/etc/systemd/system
cp "$root"/system-tests/keyboard/*.py "$root"/system-tests/guest/*.py "$root/hal/firmware/test/board.py" system/test
cp "$root/system-tests/rpicam-vid" system/test
cp "$deb" system/test/scanwedge.deb
find . | cpio --quiet -o -H newc -R 0:0 >../initramfs.cpio

timeout 1500 qemu-system-x86_64 -nodefaults -nic none -display none -serial stdio -no-reboot -m 768 \
    -kernel "$kernel/boot/vmlinuz-$version" -initrd ../initramfs.cpio \
    -append 'console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off no_timer_check cryptomgr.notests' \
    -virtfs local,path=/usr,mount_tag=usr,readonly=on,security_model=none,multidevs=remap | tee ../console.log
grep -q '^kernel test passed' ../console.log

cd "$scratch"
npm install --silent --no-audit --no-fund --ignore-scripts --prefix . @point-of-sale/webhid-barcode-scanner@1.2.2
cp node_modules/@point-of-sale/webhid-barcode-scanner/dist/webhid-barcode-scanner.esm.js client.mjs
cp "$root/system-tests/webhid.mjs" .
sed -n 's/^pos message //p' console.log | node webhid.mjs
