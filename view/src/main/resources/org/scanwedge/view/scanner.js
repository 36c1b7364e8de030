// Requests to the scanner, and the making of elements. Texts are only ever given to the page as text, never as markup.

/** The scanner answered, and said no. */
export class Refusal extends Error {
    constructor(status, cause) {
        super(cause);
        this.status = status;
    }
}

export const byId = (id) => document.getElementById(id);

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

/** Leaves alone what has not changed, so that a screen reader is not told again. */
export function setText(target, text) {
    if (target.textContent !== text) {
        target.textContent = text;
    }
}

export async function ask(path, query = {}, options = { signal: AbortSignal.timeout(15000) }) {
    const token = new URLSearchParams(location.search).get('token');
    const response = await fetch(`${path}?${new URLSearchParams(token ? { ...query, token } : query)}`, options);
    if (!response.ok) {
        throw new Refusal(response.status, (await response.text()).trim());
    }
    return response;
}

export function post(path, form) {
    return ask(path, {}, { method: 'POST', body: new URLSearchParams(form), signal: AbortSignal.timeout(15000) });
}

export function causeOf(error) {
    return error instanceof Refusal ? error.message : 'The scanner does not answer.';
}
