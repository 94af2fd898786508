import { colorMatrices, darkness, spillReach } from '@cld-elements/core';
import type { Picture } from '../../base/picture-size.js';
import { coverShares, type Look, type Renderer } from './renderer.js';

const vertexSource = `#version 300 es
out vec2 at;
void main() {
  at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(at.x * 2.0 - 1.0, 1.0 - at.y * 2.0, 0, 1);
}`;

// The same sums as keyPixels and tintPixels in core.
const fragmentSource = `#version 300 es
precision highp float;
uniform sampler2D frame, mask, backdrop;
uniform mat3x4 tint, backdropTint;
uniform vec2 key, cover;
uniform vec3 edge;
uniform bool keyed, masked, backed;
in vec2 at;
out vec4 result;
void main() {
  vec3 color = texture(frame, at).rgb;
  float alpha = masked ? texture(mask, at).a : 1.0;
  if (keyed) {
    float luma = dot(color, vec3(0.299, 0.587, 0.114));
    vec2 chroma = (color.br - luma) * vec2(0.564, 0.713);
    float apart = distance(chroma / (max(color.r, max(color.g, color.b)) + ${darkness}), key);
    vec2 toward = key / (length(key) + 1e-6);
    float spilt = max(0.0, dot(chroma, toward)) * edge.z * (1.0 - smoothstep(edge.y, edge.y + ${spillReach}, apart));
    color -= spilt * vec3(1.403 * toward.y, -0.344 * toward.x - 0.714 * toward.y, 1.773 * toward.x);
    alpha = smoothstep(edge.x, edge.y, apart);
  }
  result = vec4(clamp(vec4(color, 1) * tint, 0.0, 1.0), 1) * alpha;
  if (backed) {
    vec4 behind = texture(backdrop, 0.5 + (at - 0.5) * cover);
    result += vec4(clamp(vec4(behind.rgb, 1) * backdropTint, 0.0, 1.0), 1) * behind.a * (1.0 - alpha);
  }
}`;

/** Draws with one WebGL shader, or is `undefined` where there is none. */
export function glRenderer(onLost: () => void): Renderer | undefined {
  const canvas = document.createElement('canvas');
  // The buffer is kept so that a paused frame can still be saved and recorded.
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer: true });
  const program = gl?.createProgram();
  if (!gl || !program) return;
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return;
  gl.useProgram(program);
  canvas.addEventListener('webglcontextlost', onLost);

  const names = [
    'frame',
    'mask',
    'backdrop',
    'tint',
    'backdropTint',
    'key',
    'cover',
    'edge',
    'keyed',
    'masked',
    'backed',
  ] as const;
  const uniform = Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(program, name)])) as Record<
    (typeof names)[number],
    WebGLUniformLocation
  >;
  for (const unit of [0, 1, 2]) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  }
  gl.uniform1i(uniform.mask, 1);
  let still: Picture | undefined;
  const upload = (unit: number, picture: Picture): void => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, picture);
  };

  return {
    canvas,
    draw(frame: Picture, { tint = colorMatrices.none, key, mask, backdrop, backdropTint = colorMatrices.none }: Look) {
      upload(0, frame);
      if (mask) upload(1, mask);
      // A still picture is uploaded once, and the frame itself is there already.
      if (backdrop && backdrop !== frame && backdrop !== still) {
        upload(2, backdrop);
        still = backdrop instanceof HTMLImageElement ? backdrop : undefined;
      }
      gl.uniform1i(uniform.backdrop, backdrop === frame ? 0 : 2);
      gl.uniformMatrix3x4fv(uniform.tint, false, [...tint]);
      gl.uniformMatrix3x4fv(uniform.backdropTint, false, [...backdropTint]);
      gl.uniform1i(uniform.keyed, key ? 1 : 0);
      gl.uniform1i(uniform.masked, mask ? 1 : 0);
      gl.uniform1i(uniform.backed, backdrop ? 1 : 0);
      if (backdrop) gl.uniform2fv(uniform.cover, coverShares(backdrop, canvas));
      if (key) {
        gl.uniform2fv(uniform.key, key.chroma);
        gl.uniform3f(uniform.edge, key.from, key.to, key.spill);
      }
      gl.viewport(0, 0, canvas.width, canvas.height);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      // The event comes later, and until then a recording would get blank frames.
      if (gl.isContextLost()) onLost();
    },
    dispose() {
      canvas.removeEventListener('webglcontextlost', onLost);
      // A page gets only about 16 contexts.
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}
