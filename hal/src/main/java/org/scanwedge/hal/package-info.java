/** A live barcode scanner on a serial port. Begin at {@link org.scanwedge.hal.BarcodeScanner}. */
package org.scanwedge.hal;
