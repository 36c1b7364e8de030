// Follows the scanner's state, through any restart, and works the buttons.
import { showReads } from './reads.js';
import { ask, byId, causeOf, element, pause, post, setText } from './scanner.js';
import { followScenes, sceneKind } from './scene.js';
import { loadSettings, readOnly, valueOf } from './settings.js';

const STATE_MS = 200;
const RETRY_MS = 1000;

/** The figure that each piece of advice is about. */
const CAUSES = { closer: 'module', slower: 'module', focus: 'blur', glare: 'clipping', faint: 'contrast', too_dark: 'contrast' };

let state = {};

function showFigures({ module, blur, contrast, clipping, reads, scans }, advice) {
    const counted = sceneKind() === 'counts';
    const shown = {
        module: module?.toFixed(counted ? 0 : 1),
        blur: blur === null ? undefined : `${blur.toFixed(2)}X`,
        contrast: contrast === null ? undefined : `${Math.round(100 * contrast)}%`,
        clipping: clipping === null ? undefined : `${Math.round(100 * clipping)}%`,
        rate: reads.toFixed(0),
    };
    for (const [id, text] of Object.entries(shown)) {
        setText(byId(id), text ?? '–');
        byId(id).parentNode.classList.toggle('cause', CAUSES[advice.key] === id);
    }
    setText(byId('module-name'), counted ? 'counts a module' : 'pixels a module');
    setText(byId('scans'), `of ${scans.toFixed(0)} ${sceneKind() === 'frame' ? 'frames' : 'scans'}`);
    setText(byId('advice'), advice.sentence);
    byId('advice').className = { good: 'good', no_source: 'bad' }[advice.key] ?? 'warn';
}

function device(role, name, word, tone, detail) {
    return element('div', {},
        element('dt', {}, `${role} `, element('code', {}, name)),
        element('dd', { className: `badge ${tone}` }, word),
        element('dd', { className: 'muted' }, detail));
}

/** Leaves a list that has not changed, so that text in it can be selected. */
function setChildren(parent, children) {
    if (parent.textContent !== children.map((child) => child.textContent).join('')) {
        parent.replaceChildren(...children);
    }
}

function showDevices({ source, outputs, log }) {
    const { name, connected, droppedScans, badFrames, reconnects } = source;
    setChildren(byId('devices'), [
        device('Source', name, connected ? 'Connected' : 'Not connected', connected ? 'good' : 'bad',
            `Dropped scans ${droppedScans}, bad frames ${badFrames}, reconnects ${reconnects}`),
        ...outputs.map((output) =>
            device('Output', output.name, output.trouble ? 'Waiting' : 'Ready', output.trouble ? 'bad' : 'good', output.trouble ?? '')),
    ]);
    setChildren(byId('log'), log.map((line) => element('li', {}, line)));
}

function showTrigger() {
    const triggered = valueOf('trigger') === 'level';
    byId('trigger').disabled = readOnly || !triggered;
    setText(byId('trigger'), triggered && state.reading ? 'Release the trigger' : 'Pull the trigger');
    setText(byId('trigger-note'), triggered ? '' : 'The scanner reads all the time. The trigger needs trigger=level.');
}

function showLink(text, live) {
    setText(byId('link'), text);
    byId('link').className = `badge ${live ? 'good' : 'bad'}`;
    document.body.classList.toggle('offline', !live);
}

async function takeState() {
    const next = await (await ask('state', { reads: state.readsVersion ?? '' })).json();
    if (next.settingsVersion !== state.settingsVersion) {
        await loadSettings();
    }
    state = next;
    showFigures(state.figures, state.advice);
    showDevices(state);
    showTrigger();
    if (state.reads) {
        showReads(state.reads);
    }
}

async function followState() {
    for (;;) {
        try {
            await takeState();
            showLink('Live', true);
            byId('token-form').hidden = true;
            await pause(STATE_MS);
        } catch (error) {
            showLink('Reconnecting', false);
            byId('token-form').hidden = error.status !== 403;
            await pause(RETRY_MS);
        }
    }
}

function onClick(id, action) {
    byId(id).onclick = () => {
        setText(byId('action-error'), '');
        action().catch((error) => setText(byId('action-error'), causeOf(error)));
    };
}

onClick('trigger', () => post('trigger', { command: state.reading ? 'stop' : 'start' }));

onClick('download', async () => {
    const response = await ask('recording', {}, {});
    const [, name] = response.headers.get('Content-Disposition').match(/"(.*)"/);
    const href = URL.createObjectURL(await response.blob());
    element('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
});

byId('token-form').onsubmit = (event) => {
    event.preventDefault();
    const token = byId('token').value.trim().replace(/.*token=/, '');
    history.replaceState(null, '', `?${new URLSearchParams({ token })}`);
    byId('token').value = '';
};

followState();
followScenes();
