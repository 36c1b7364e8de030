// The settings, made from the scanner's own list of them.
import { ask, byId, causeOf, element, post, setText } from './scanner.js';

const FLAG = [{ value: 'true', title: 'On' }, { value: 'false', title: 'Off' }];

/** By key: the setting as the scanner last told it, and its elements. */
const rows = new Map();

/** Kept only in this page's memory, and sent with each change. The scanner stays locked for everyone else. */
let pin = '';

export let readOnly = true;

export const valueOf = (key) => rows.get(key)?.setting.value;

function control(setting) {
    const id = `setting-${setting.key}`;
    if (!setting.openEnded) {
        const isFlag = setting.choices.every(({ value }) => value === 'true' || value === 'false');
        const choices = isFlag ? FLAG : setting.choices;
        return element('select', { id }, ...choices.map(({ value, title, explanation }) =>
            element('option', { value, title: explanation ?? '' }, isFlag ? title : `${title} (${value})`)));
    }
    return element('input', {
        id,
        type: setting.secret ? 'password' : 'text',
        autocomplete: setting.secret ? 'new-password' : 'off',
        autocapitalize: 'off',
        spellcheck: false,
    });
}

function row(setting) {
    const input = control(setting);
    const result = element('p', { id: `result-${setting.key}` });
    const help = element('div', { id: `help-${setting.key}` },
        element('p', {}, `${setting.meaning}.`),
        element('p', { className: 'muted' }, `Takes ${setting.allowed}. Default: ${setting.default || 'none'}.`));
    const form = element('form', {}, input);
    const box = element('div', { className: 'setting' },
        element('div', {}, element('label', { htmlFor: input.id }, setting.title), element('code', { className: 'muted' }, setting.key), help),
        element('div', {}, form, result));
    const made = { setting, input, result, box, form };
    result.setAttribute('role', 'status');
    input.setAttribute('aria-describedby', `${help.id} ${result.id}`);
    if (setting.secret) {
        const remove = element('button', { type: 'button', onclick: () => change(made, '') }, 'Remove');
        form.append(element('button', {}, 'Set'), remove);
        input.required = true;
    } else {
        input.onchange = () => change(made, input.value);
    }
    if (setting.openEnded && setting.choices.length) {
        form.append(element('datalist', { id: `choices-${setting.key}` },
            ...setting.choices.map(({ value, title }) => element('option', { value, label: title }))));
        input.setAttribute('list', `choices-${setting.key}`);
    }
    // Enter in a field has already made a change event, but a PIN is only set when it is submitted.
    form.onsubmit = (event) => {
        event.preventDefault();
        if (setting.secret) {
            change(made, input.value);
        }
    };
    rows.set(setting.key, made);
    return box;
}

async function change({ setting, input, result }, value) {
    if (setting.key === 'programming' && value === 'false'
        && !confirm('This makes the page read-only, and only the settings file or a restart can undo it. Go on?')) {
        input.value = setting.value;
        return;
    }
    try {
        await post('settings', { key: setting.key, value, pin });
        pin = setting.secret ? '' : pin;
        input.removeAttribute('aria-invalid');
        Object.assign(result, { className: 'saved', textContent: 'Changed' });
        await loadSettings(setting.key);
    } catch (error) {
        Object.assign(result, { className: 'error', textContent: causeOf(error) });
        if (setting.openEnded) {
            input.setAttribute('aria-invalid', 'true');
        } else {
            input.value = rows.get(setting.key).setting.value;
        }
        // Someone else may have changed the PIN, and each try with the old one counts against the limit.
        if (/PIN is wrong/.test(error.message)) {
            pin = '';
            await loadSettings();
        }
    }
}

function build(groups) {
    rows.clear();
    byId('groups').replaceChildren(...groups.map(({ title, summary, settings }) =>
        element('details', { open: true },
            element('summary', {}, element('b', {}, title), element('span', { className: 'muted' }, summary)),
            ...settings.map(row))));
    search();
}

/** A field that is being typed in is left alone, unless its value has changed or it is the one named. */
export async function loadSettings(changedKey) {
    const list = await (await ask('settings')).json();
    const settings = list.groups.flatMap((group) => group.settings);
    const isNew = settings.map(({ key }) => key).join() !== [...rows.keys()].join();
    if (isNew) {
        build(list.groups);
    }
    readOnly = list.readOnly;
    pin = list.locked ? pin : '';
    const barred = readOnly || (list.locked && !pin);
    for (const setting of settings) {
        const shown = rows.get(setting.key);
        if (isNew || setting.key === changedKey || setting.value !== shown.setting.value) {
            shown.input.value = setting.value;
            shown.input.removeAttribute('aria-invalid');
        }
        shown.setting = setting;
        shown.box.classList.toggle('changed', setting.secret ? list.locked : setting.value !== setting.default);
        [...shown.form.elements].forEach((part) => { part.disabled = barred; });
        if (setting.secret) {
            shown.input.placeholder = list.locked ? 'A PIN is set' : 'No PIN';
        }
    }
    byId('pin-form').hidden = readOnly || !barred;
    setText(byId('settings-note'), readOnly
        ? 'This page is read-only, since programming=false.'
        : `A change takes effect at once, ${list.file ? `and is saved to ${list.file}` : 'and lasts until the scanner stops'}.`);
}

function search() {
    const words = byId('search').value.toLowerCase().split(/\s+/);
    for (const group of byId('groups').children) {
        const boxes = [...group.querySelectorAll('.setting')];
        for (const box of boxes) {
            const text = `${group.querySelector('b').textContent} ${box.firstChild.textContent}`.toLowerCase();
            box.hidden = !words.every((word) => text.includes(word));
        }
        group.hidden = boxes.every((box) => box.hidden);
        group.open = true;
    }
    byId('no-match').hidden = [...byId('groups').children].some((group) => !group.hidden);
}

byId('search').oninput = search;

byId('pin-form').onsubmit = async (event) => {
    event.preventDefault();
    const tried = byId('pin').value;
    byId('pin').value = '';
    try {
        await post('pin', { pin: tried });
        pin = tried;
        setText(byId('pin-error'), '');
        await loadSettings();
        byId('search').focus();
    } catch (error) {
        setText(byId('pin-error'), causeOf(error));
    }
};
