// The list of reads.
import { byId, element } from './scanner.js';

const CONTROLS = ('NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI '
    + 'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US').split(' ');

const OUTCOMES = { sent: ['Read', 'good'], unsent: ['Not sent', 'warn'], obeyed: ['Obeyed', 'good'] };

function nameOf(character) {
    const code = character.codePointAt(0);
    return CONTROLS[code] ?? (code === 127 ? 'DEL' : `x${code.toString(16).toUpperCase()}`);
}

/** Each character that would not show gets its name in a box, which no label's own text can imitate. */
function spelled(text) {
    return text.split(/([\p{C}\u00a0])/u).map((piece, i) =>
        (i % 2 ? element('span', { className: 'control' }, nameOf(piece)) : piece));
}

function field({ identifier, title, value }) {
    return [element('dt', {}, `(${identifier}) ${title}`), element('dd', { className: 'data' }, ...spelled(value))];
}

function item({ ageMs, outcome, symbology, data, fields, reasons }) {
    const time = new Date(Date.now() - ageMs);
    const [word, tone] = OUTCOMES[outcome];
    return element('li', {},
        element('p', { className: 'row' },
            element('time', { dateTime: time.toISOString() }, time.toLocaleTimeString([], { hourCycle: 'h23' })),
            element('span', { className: `badge ${tone}` }, word),
            element('span', {}, symbology)),
        element('p', { className: 'data' }, ...spelled(data)),
        element('dl', { className: 'fields' }, ...fields.flatMap(field)),
        ...reasons.map((reason) => element('p', { className: 'reason' }, ...spelled(reason))));
}

export function showReads(reads) {
    byId('no-reads').hidden = reads.length > 0;
    byId('reads').replaceChildren(...reads.map(item));
}
