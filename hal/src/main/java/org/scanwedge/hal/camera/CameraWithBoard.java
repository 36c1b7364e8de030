package org.scanwedge.hal.camera;

import java.io.IOException;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.SerialSource;

/** A camera's frames with a board's trigger, beeper and lamp. The board's scans are ignored, and its absence stops nothing. */
public record CameraWithBoard(CameraSource camera, SerialSource board) implements Source {
    @Override
    public void attach(ScanConsumer scans, Listener listener) {
        camera.attach(scans, listener);
        board.attachControls(new Listener() {
            @Override
            public void onConnection(boolean open) {}

            @Override
            public void onTrigger(boolean pulled) {
                listener.onTrigger(pulled);
            }

            @Override
            public void onScanTime(long timeMs) {}

            @Override
            public void onEnd() {
                listener.onEnd();
            }

            @Override
            public void wake() {
                listener.wake();
            }
        });
    }

    @Override
    public void start() {
        board.start();
        camera.start();
    }

    @Override
    public long nextMs() {
        return Math.min(board.nextMs(), camera.nextMs());
    }

    @Override
    public void deliverNext() throws IOException {
        if (board.nextMs() <= camera.nextMs()) {
            board.deliverNext();
        } else {
            camera.deliverNext();
        }
    }

    @Override
    public void idleUntil(long timeMs) {
        board.idleUntil(timeMs);
        camera.idleUntil(timeMs);
    }

    @Override
    public void setBeam(boolean on) {
        board.setBeam(on);
    }

    @Override
    public void beep(Signal signal) {
        board.beep(signal);
    }

    @Override
    public void close() {
        board.close();
        camera.close();
    }
}
