/** A live barcode scanner on a serial port or a camera. Begin at {@link org.scanwedge.hal.BarcodeScanner}. */
package org.scanwedge.hal;
