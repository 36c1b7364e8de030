package org.scanwedge.recordings.capture;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.scanwedge.recordings.text.Conversion;

/** A WAV, AIFF or AU file. */
public final class SoundFile implements Capture {
    private static final int BLOCK_FRAMES = 2048;

    private final CaptureFile file;
    private final byte[] header;
    private final int channels;
    private final double rate;

    public SoundFile(CaptureFile file) throws IOException {
        this.file = file;
        header = SoundHeader.mended(file);
        try (InputStream in = file.open(share -> {})) {
            AudioFormat format = floats(in).getFormat();
            channels = format.getChannels();
            rate = format.getSampleRate();
        }
        if (channels > MAX_CHANNELS || rate <= 0) {
            throw file.refuse("a sound file must have a sample rate, and at most " + MAX_CHANNELS + " channels");
        }
    }

    private AudioInputStream floats(InputStream in) throws IOException {
        in.skipNBytes(header.length);
        InputStream mended = new SequenceInputStream(new ByteArrayInputStream(header), in);
        try {
            // Java tries its readers on the header in turn, so all of it must stay in the buffer.
            AudioInputStream sound =
                    AudioSystem.getAudioInputStream(new BufferedInputStream(mended, SoundHeader.MAX_BYTES));
            if (List.of(Encoding.ULAW, Encoding.ALAW).contains(sound.getFormat().getEncoding())) {
                sound = AudioSystem.getAudioInputStream(Encoding.PCM_SIGNED, sound);
            }
            float frameRate = sound.getFormat().getSampleRate();
            int width = sound.getFormat().getChannels();
            return AudioSystem.getAudioInputStream(
                    new AudioFormat(
                            Encoding.PCM_FLOAT, frameRate, Float.SIZE, width, width * Float.BYTES, frameRate, false),
                    sound);
        } catch (UnsupportedAudioFileException | EOFException | RuntimeException e) { // Damage is met unchecked too.
            throw Conversion.SOUND.refuse(file.name(), "sound that is compressed, damaged or in a rare encoding");
        }
    }

    @Override
    public List<String> channels() {
        return channels == 2
                ? List.of("left", "right")
                : IntStream.rangeClosed(1, channels).mapToObj(String::valueOf).toList();
    }

    @Override
    public boolean isTimed() {
        return true;
    }

    @Override
    public double play(LevelSink sink, DoubleConsumer progress) throws IOException {
        int frameBytes = channels * Float.BYTES;
        byte[] block = new byte[BLOCK_FRAMES * frameBytes];
        ByteBuffer samples = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        long frame = 0;
        try (InputStream in = file.open(progress)) {
            AudioInputStream sound = floats(in);
            for (int size = sound.read(block); size > 0; size = sound.read(block)) {
                for (int at = 0; at + frameBytes <= size; at += frameBytes, frame++) {
                    for (int channel = 0; channel < channels; channel++) {
                        sink.level(channel, frame / rate, samples.getFloat(at + channel * Float.BYTES));
                    }
                }
            }
        }
        return frame / rate;
    }

    @Override
    public double samplePeriod() {
        return 1 / rate;
    }
}
