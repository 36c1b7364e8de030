"""The real image in simavr, alone and with `scanwedge run` at the other end of its line."""
import os
import random
import select
import subprocess
import time
import tty
import unittest

import limits
from board import BEAM, ENDS, HELLO, LOST, MS, SIGNAL, STARTS, US, Waveform, decode, encode, same

# Code 128: Start B, "Pi", the check character (104 + 48 + 2 * 73) % 103 = 92, Stop.
LABEL = [int(modules) for modules in '211214' '313121' '142112' '111143' '2331112']


def label(module):
    return [modules * module for modules in LABEL]


def laser(bars_high):
    wave = Waveform(bars_high).sense()
    for _ in range(2):
        wave.sweep(label(8 * US), 5 * MS).sweep(label(8 * US)[::-1], 5 * MS)
    return wave


def wand(bars_high):
    return Waveform(bars_high).wait(200 * MS).elements(label(3 * MS)).wait(130 * MS)


class Capture(unittest.TestCase):
    def assert_whole(self, scan, widths):
        self.assertEqual(scan.flags, STARTS | ENDS)
        self.assertTrue(same(scan.widths[1:-1], widths), f'{scan.widths} for {widths}')

    def test_both_edges_of_scan_sense_part_scans_in_either_polarity(self):
        for bars_high in True, False:
            scans = laser(bars_high).run().scans
            self.assertEqual(len(scans), 4)
            for scan, direction in zip(scans, (1, -1, 1, -1)):
                self.assert_whole(scan, label(8 * US)[::direction])
                self.assertAlmostEqual(scan.widths[0], 5 * MS, delta=MS / 10)
                self.assertAlmostEqual(scan.widths[-1], 5 * MS, delta=MS / 10)

    def test_a_swipe_has_both_quiet_zones(self):
        for bars_high in True, False:
            [scan] = wand(bars_high).run().scans
            self.assert_whole(scan, label(3 * MS))
            self.assertGreaterEqual(min(scan.widths[0], scan.widths[-1]), 120 * MS)

    def test_a_scan_that_starts_in_a_bar_starts_with_zero(self):
        [_, scan] = Waveform().edge().wait(MS).sense().sweep([500, 600]).run().scans
        self.assertEqual(scan.widths[0], 0)
        self.assertTrue(same(scan.widths[2:-1], [500, 600]))

    def test_widths_are_exact_at_every_phase_of_the_timer_overflow(self):
        widths = [0x10001] * 201
        for first in range(0x10000 - 150, 0x10000 + 150, 100):
            [scan] = Waveform().wait(first - 3 * MS).elements(widths).wait(MS).sense().run().scans
            self.assert_whole(scan, widths)

    def test_a_long_margin_is_exact_behind_a_backlog(self):
        widths = [7 * US] * 240 + [0x10000 + 99] + [7 * US] * 100
        [scan] = Waveform().sweep(widths).run().scans
        self.assert_whole(scan, widths)

    def test_a_missed_edge_is_flagged_and_never_swaps_light_and_dark(self):
        bar, space = 50 * US, 80 * US
        wave = Waveform()
        for speck in range(6, 6 * US):
            wave.wait(MS).elements([speck]).wait(space).elements([bar, space] * 3 + [bar]).wait(MS).sense()
        scans = wave.run().scans
        self.assertTrue(any(scan.flags & LOST for scan in scans))
        whole = [scan for scan in scans if scan.flags & ENDS]
        self.assertEqual(len(whole), 6 * US - 6)
        for scan in whole:
            self.assertEqual(len(scan.widths) % 2, 1)
            self.assertTrue(same(scan.widths[-8:-1], [bar, space] * 3 + [bar]))

    def test_overload_is_flagged_and_the_next_scan_is_whole(self):
        seeded = random.Random(1)
        for widths in [6 * US] * 2001, [seeded.randint(5, 60) for _ in range(9001)]:
            scans = Waveform().sweep(widths, 8 * MS).sweep(label(8 * US)).run().scans
            self.assertTrue(scans[0].flags & LOST)
            self.assert_whole(scans[-1], label(8 * US))

    def test_a_fast_laser_is_held_sweep_after_sweep(self):
        widths = (label(6 * US)[:24] * 11)[:249]
        wave = Waveform().sense()
        for sweep in range(100):
            wave.receive(encode(SIGNAL, [0], sweep)).sweep(widths, (10 * MS - sum(widths)) / 2)
        scans = wave.run().scans
        self.assertEqual(len(scans), 100)
        for scan in scans:
            self.assert_whole(scan, widths)

    def test_bytes_never_come_faster_than_an_unos_usb_bridge_takes_them(self):
        for wave in laser(True), Waveform().sweep([6 * US] * 249), Waveform().sweep([20 * US] * 2001):
            times = [time for time, _ in wave.run().pins['tx']]
            self.assertGreaterEqual(min(b - a for a, b in zip(times, times[1:])), 12 * US)

    def test_the_documented_limits_hold(self):
        self.assertTrue(limits.lone_pulse(4.25 * US))
        self.assertTrue(limits.burst(5.5 * US))
        self.assertTrue(limits.burst_with_signals(6 * US))
        self.assertTrue(limits.sustained(37 * US))


class Indicators(unittest.TestCase):
    def test_a_heartbeat_comes_every_second(self):
        output = Waveform().wait(2100 * MS).run()
        self.assertEqual(output.hellos, [b'\1' + (8_000_000).to_bytes(4, 'big')] * 3)
        self.assertEqual(output.scans, [])

    def test_each_signal_has_its_tune(self):
        for signal, (beats, hertz) in enumerate([([2], 2700), ([1, 1], 2000), ([2, 2, 2], 3300), ([10], 500)]):
            output = Waveform().receive(encode(SIGNAL, [signal])).run(500 * MS)
            self.assertEqual([round(flash / (41 * MS)) for flash in output.pulses('led')], beats)
            self.assertAlmostEqual(1000 * MS / (2 * output.pulses('beeper')[3]), hertz, delta=hertz / 20)

    def test_noise_and_other_frames_are_silent(self):
        damaged = bytearray(encode(SIGNAL, [1], 9))
        damaged[2] ^= 1
        wave = Waveform()
        for data in damaged, encode(HELLO, [1]), encode(SIGNAL, [4]), b'AT\r' * 15 + b'\0':
            wave.receive(data).wait(2 * MS)
        self.assertEqual(wave.run(100 * MS).pulses('beeper'), [])
        self.assertEqual(len(wave.receive(encode(SIGNAL, [0])).run(100 * MS).pulses('led')), 1)

    def test_a_signal_in_mid_scan_costs_neither(self):
        widths = label(8 * US)
        output = Waveform().receive(encode(SIGNAL, [0])).elements(widths).wait(MS).sense().run(100 * MS)
        self.assertTrue(same(output.scans[0].widths[1:-1], widths))
        self.assertEqual(len(output.pulses('led')), 1)


class Trigger(unittest.TestCase):
    def assert_beam(self, wave, times):
        measured = wave.run().beam()
        self.assertEqual(len(measured), len(times), measured)
        for time, wanted in zip(measured, times):
            self.assertAlmostEqual(time, wanted, delta=3)

    def test_a_bouncing_contact_is_one_pull_and_one_release(self):
        wave = Waveform()
        for pulled in True, False:
            for bounce in 0.1, 0.3, 1, 2, 4:
                wave.trigger(pulled).wait(bounce * MS).trigger(not pulled).wait(1.5 * MS)
            wave.trigger(pulled).wait(11 * MS)
        self.assertEqual(wave.run().triggers, [0, 1, 0])

    def test_a_spike_is_no_pull(self):
        self.assertEqual(Waveform().trigger(True).wait(9 * MS).trigger(False).run().triggers, [0])

    def test_the_heartbeat_repeats_the_state(self):
        self.assertEqual(Waveform().trigger(True).wait(1100 * MS).run().triggers, [0, 1, 1])

    def test_a_pull_in_mid_scan_costs_neither(self):
        widths = label(8 * US) * 7
        for lead in range(6 * MS, 11 * MS, MS):
            output = Waveform().trigger(True).wait(lead).elements(widths).wait(MS).sense().run()
            self.assertTrue(same(output.scans[0].widths[1:-1], widths))
            self.assertEqual(output.triggers, [0, 1])

    def test_overload_loses_no_change(self):
        wave = Waveform()
        for change in range(20):
            wave.trigger(change % 2 == 0).elements([12 * US] * 1100).sense()
        self.assertEqual(wave.run().triggers, [0] + [1, 0] * 10)

    def test_the_beam_stays_on_for_a_host_that_never_speaks_of_it(self):
        self.assert_beam(Waveform().receive(encode(SIGNAL, [0])).wait(1200 * MS), [0])

    def test_the_beam_follows_the_host_and_goes_off_a_second_after_its_last_frame(self):
        wave = Waveform().receive(encode(BEAM, [0])).wait(100 * MS)
        for frame in encode(BEAM, [1]), encode(BEAM, [1]), encode(SIGNAL, [0]):
            wave.receive(frame).wait(600 * MS)
        damaged = bytearray(encode(BEAM, [1], 9))
        damaged[2] ^= 1
        wave.receive(damaged).wait(500 * MS).receive(encode(SIGNAL, [0])).wait(100 * MS).receive(encode(BEAM, [1]))
        self.assert_beam(wave, [0, 3, 103, 2303, 2503])


class WithTheHost(unittest.TestCase):
    def exchange(self, wave, *options):
        """Plays the board's bytes once the host is ready, and waits until it signals.

        Returns what the board makes of the host's frames up to there.
        """
        board, port = os.openpty()
        tty.setraw(port)
        sent = wave.run().bytes
        command = [os.environ['SCANWEDGE'], 'run', '--port', os.ttyname(port), *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as host:
            try:
                self.assertIn('ready', host.stderr.readline())
                os.write(board, sent)
                answer, kinds, deadline = b'', [], time.monotonic() + 120
                while SIGNAL not in kinds:
                    self.assertTrue(host.poll() is None and time.monotonic() < deadline, 'no signal from the host')
                    while select.select([board], [], [], 0.2)[0]:
                        answer += os.read(board, 256)
                    frames = answer.split(b'\0')[:-1]
                    kinds = [decode(frame)[0] for frame in frames]
            finally:
                host.terminate()
            self.assertEqual(set(host.stdout.read().splitlines()), {']C0Pi'})
        os.close(board)
        os.close(port)
        replay = Waveform()
        for frame in frames[:kinds.index(SIGNAL) + 1]:
            replay.receive(frame + b'\0').wait(2 * MS)
        output = replay.run(200 * MS)
        self.assertEqual(len(output.pulses('led')), 1)
        return output

    def test_a_pull_turns_the_beam_on_until_the_label_is_read(self):
        wave = Waveform().trigger(True).wait(12 * MS).sense().sweep(label(8 * US)).trigger(False)
        output = self.exchange(wave, '--set', 'trigger=level', '--set', 'output.no-read=NR')
        self.assertEqual(len(output.beam()), 4, 'on at the start, off, on at the pull, off at the read')

    def test_a_laser_reads_and_beeps(self):
        for bars_high in True, False:
            self.exchange(laser(bars_high))

    def test_a_wand_reads_and_beeps(self):
        for bars_high in True, False:
            self.exchange(wand(bars_high), '--set', 'scanner=wand')
