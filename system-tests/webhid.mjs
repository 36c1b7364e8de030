// Gives point-of-sale reports to client.mjs, through a stand-in for WebHID.
// Each line of input is JSON: a message's identifier and data, and its reports in hex.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import Scanner from './client.mjs';

const device = {
    vendorId: 0x1d6b,
    productId: 0x0104,
    collections: [{ usagePage: 0x8c, usage: 0x02 }],
    async open() {},
    addEventListener(name, listener) {
        this[name] = listener;
    },
};
Object.defineProperty(globalThis, 'navigator', { value: { hid: { getDevices: async () => [device], addEventListener() {} } } });
console.log = () => {}; // The client talks.

const scanner = new Scanner();
const next = (event) => new Promise((resolve) => scanner.addEventListener(event, resolve));
const connected = next('connected');
scanner.reconnect(device);
await connected;

const messages = readFileSync(0, 'utf8').trim().split('\n').map((line) => JSON.parse(line));
assert.ok(messages.some((message) => message.reports.length > 1));
for (const { identifier, data, reports } of messages) {
    const read = next('barcode');
    for (const report of reports.map((hex) => Buffer.from(hex, 'hex'))) {
        device.inputreport({ device, reportId: report[0], data: new DataView(Uint8Array.from(report.subarray(1)).buffer) });
    }
    const { aim, value } = await read;
    assert.deepEqual({ aim, value }, { aim: identifier, value: data });
}
console.info(`pos: the WebHID client read all ${messages.length} messages`);
