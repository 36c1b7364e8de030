#!/usr/bin/env bash
# The capture firmware's real image in simavr, through the Java HAL; then its measured limits. Also the sketch of docs/serial.md.
# packages: make gcc libc6-dev gcc-avr avr-libc libsimavr-dev libelf-dev python3 arduino-core-avr
. "$(dirname "$0")/common.bash"

make -s -C hal/firmware BUILD="$scratch"
gcc -O2 -Wall -Wextra -Werror -isystem /usr/include/simavr -o "$scratch/board" hal/firmware/test/board.c -lsimavr -lelf

export FIRMWARE_BUILD=$scratch SCANWEDGE=$root/scanwedge
cd hal/firmware/test
python3 -B -m unittest -v
python3 -B limits.py
