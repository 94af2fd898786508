import { resetMouse, sendMouse } from '@web/test-runner-commands';

/** A point in a node, by fractions of its size. */
export function pointOf(node, across = 0.5, down = 0.5) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

/** Lets go of the buttons and moves to the far corner. Resetting alone leaves Firefox's pointer where it was. */
export const parkMouse = () =>
  resetMouse().then(() => sendMouse({ type: 'move', position: [innerWidth - 20, innerHeight - 2] }));

export const click = (node) => sendMouse({ type: 'click', position: pointOf(node) });

/** Drags the real mouse, and runs `midway` before letting go. */
export async function drag([x, y], [dx, dy], midway = () => {}) {
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.3, 0.6, 1])
    await sendMouse({ type: 'move', position: [x + dx * share, y + dy * share].map(Math.round) });
  await midway();
  await sendMouse({ type: 'up' });
}
