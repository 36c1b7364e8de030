"""Prints the mean milliseconds that a peer takes for a frame of a file written by Footage.java.

usage: peer_frames.py zbar|zxing-cpp FILE

Each peer has its linear symbologies on and its default effort. A frame's time is the least of two rounds.
"""

import ctypes
import struct
import sys
import time

ZBAR_QRCODE, ZBAR_SQCODE, ZBAR_CFG_ENABLE = 64, 80, 0


def zbar():
    library = ctypes.CDLL("libzbar.so.0")
    library.zbar_image_scanner_create.restype = library.zbar_image_create.restype = ctypes.c_void_p
    scanner = ctypes.c_void_p(library.zbar_image_scanner_create())
    for matrix in ZBAR_QRCODE, ZBAR_SQCODE:
        library.zbar_image_scanner_set_config(scanner, matrix, ZBAR_CFG_ENABLE, 0)

    def scan(width, height, grey):
        image = ctypes.c_void_p(library.zbar_image_create())
        library.zbar_image_set_format(image, ctypes.c_ulong(int.from_bytes(b"Y800", "little")))
        library.zbar_image_set_size(image, width, height)
        library.zbar_image_set_data(image, grey, ctypes.c_ulong(len(grey)), None)
        library.zbar_scan_image(scanner, image)
        library.zbar_image_destroy(image)

    return scan


def zxing_cpp():
    import zxingcpp

    def scan(width, height, grey):
        zxingcpp.read_barcodes(memoryview(grey).cast("B", (height, width)), formats=zxingcpp.BarcodeFormat.LinearCodes)

    return scan


def seconds(scan, *frame):
    start = time.process_time()
    scan(*frame)
    return time.process_time() - start


def main(peer, path):
    try:
        scan = zbar() if peer == "zbar" else zxing_cpp()
    except (ImportError, OSError):
        sys.exit(f"{peer} is skipped: it needs libzbar0, or zxing-cpp 2.3 for the Python that PYTHON names")
    times = []
    with open(path, "rb") as file:
        while header := file.read(8):
            width, height = struct.unpack(">II", header)
            grey = file.read(width * height)
            times.append(min(seconds(scan, width, height, grey) for _ in range(2)))
    print(1000 * sum(times) / len(times))


if __name__ == "__main__":
    main(*sys.argv[1:])
