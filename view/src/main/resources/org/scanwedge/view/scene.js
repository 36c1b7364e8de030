// Draws what the scanner sees. The next scene is asked for only when the last is drawn.
import { ask, byId, pause, setText } from './scanner.js';

const READ = '#2fe07a';
const UNREAD = '#ffb020';
const canvas = byId('scene');
const pen = canvas.getContext('2d');
let scene = null;

/** 'frame', 'samples' or 'counts', once there has been a scene. */
export const sceneKind = () => scene?.kind;

function drawFrame({ picture, width, height, outlines }) {
    const scale = Math.min(canvas.width / width, canvas.height / height);
    pen.translate((canvas.width - scale * width) / 2, (canvas.height - scale * height) / 2);
    pen.imageSmoothingQuality = 'high';
    pen.drawImage(picture, 0, 0, scale * width, scale * height);
    for (const { place, reads } of outlines) {
        pen.beginPath();
        for (let i = 0; i < place.length; i += 2) {
            pen.lineTo(scale * place[i], scale * place[i + 1]);
        }
        pen.closePath();
        strokeOutline(reads);
    }
    return `Frame of ${width} × ${height}`;
}

function drawSamples({ values, fullScale, outlines }) {
    const y = (share) => canvas.height * (0.88 - 0.8 * share);
    pen.fillStyle = '#37404a';
    for (const share of [0, 0.5, 1]) {
        pen.fillRect(0, y(share), canvas.width, devicePixelRatio);
    }
    pen.beginPath();
    values.forEach((level, i) => pen.lineTo((canvas.width * (i + 0.5)) / values.length, y(level / fullScale)));
    pen.strokeStyle = '#cfe4ff';
    pen.lineWidth = devicePixelRatio;
    pen.stroke();
    outlineSpans(outlines, canvas.width / values.length, 0.05, 0.86);
    return `Line of ${values.length} samples, from 0 to ${fullScale}`;
}

function drawCounts({ values, outlines }) {
    // A wand's first and last counts may be far longer than the label.
    const inner = values.slice(1, -1).reduce((sum, count) => sum + count, 0);
    const widths = values.map((count) => Math.min(Math.max(count, 0), inner / 4 || count));
    const scale = canvas.width / widths.reduce((sum, width) => sum + width, 0);
    pen.fillStyle = '#f4f4f0';
    pen.fillRect(0, 0.2 * canvas.height, canvas.width, 0.6 * canvas.height);
    pen.fillStyle = '#000';
    const edges = [{ counted: 0, x: 0 }];
    widths.forEach((width, i) => {
        const { counted, x } = edges[i];
        if (i % 2 === 1) {
            pen.fillRect(x, 0.26 * canvas.height, scale * width, 0.48 * canvas.height);
        }
        edges.push({ counted: counted + values[i], x: x + scale * width });
    });
    const xOf = (position) => (edges.find((edge) => edge.counted >= position) ?? edges.at(-1)).x;
    outlineSpans(outlines.map(({ place, reads }) => ({ place: place.map(xOf), reads })), 1, 0.17, 0.66);
    return `Scan of ${values.length} counts`;
}

function outlineSpans(outlines, scale, top, height) {
    for (const { place: [from, to], reads } of outlines) {
        pen.beginPath();
        pen.rect(scale * from - 4, top * canvas.height, scale * (to - from) + 8, height * canvas.height);
        strokeOutline(reads);
    }
}

/** Dashes tell an unread label without colour. */
function strokeOutline(reads) {
    pen.lineWidth = 3 * devicePixelRatio;
    pen.lineJoin = 'round';
    pen.strokeStyle = reads ? READ : UNREAD;
    pen.setLineDash(reads ? [] : [10 * devicePixelRatio, 6 * devicePixelRatio]);
    pen.stroke();
}

function draw() {
    // This also clears the canvas and resets the pen.
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    if (scene) {
        const what = { frame: drawFrame, samples: drawSamples, counts: drawCounts }[scene.kind](scene);
        const read = scene.outlines.filter((outline) => outline.reads).length;
        const caption = scene.outlines.length ? `${what}: ${read} of ${scene.outlines.length} in view read` : what;
        setText(byId('caption'), caption);
        canvas.setAttribute('aria-label', caption);
    }
}

async function takeNext() {
    const response = await ask('scene', { after: scene?.id ?? '' });
    if (response.status !== 204) {
        const ofFrame = response.headers.get('Scene');
        const next = ofFrame
            ? { ...JSON.parse(ofFrame), picture: await createImageBitmap(await response.blob()) }
            : await response.json();
        scene?.picture?.close();
        scene = next;
        draw();
    }
}

export async function followScenes() {
    new ResizeObserver(draw).observe(canvas);
    for (;;) {
        // The state's requests tell the user of a failure.
        await takeNext().catch(() => pause(1000));
        await new Promise(requestAnimationFrame); // None comes while the page is hidden.
    }
}
