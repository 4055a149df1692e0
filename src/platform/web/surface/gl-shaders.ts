import { ACROSS, ATLAS_BITS, ATLAS_SIDE, BACKDROP, CLIPPED, COLORED, DOWN, TURNED } from "../../skia/sprites/sprite.js";
import { SPRITES_IN_ROW } from "../../skia/sprites/sprite-list.js";

// Each vertex reads its sprite from a texture. That takes a third of the data that four corners would, and avoids
// instancing and flat varyings, which some drivers emulate slowly.
const VERTEX_SHADER = `#version 300 es
uniform highp isampler2D sprites;
uniform vec2 size;
out vec4 texel, color, clips;
ivec4 sprite(int ix) { return texelFetch(sprites, ivec2(ix % ${SPRITES_IN_ROW}, ix / ${SPRITES_IN_ROW}), 0); }
vec2 pair(int both) { return vec2(both & 65535, both >> 16 & 65535); }
vec2 texelOf(int source) { return vec2(ivec2(source, source >> ${ATLAS_BITS}) & ${ATLAS_SIDE - 1}); }
vec2 clipOf(int source, vec2 inside) { return source == 0 ? vec2(.5) : texelOf(source) + inside; }
void main() {
  int ix = gl_VertexID / 6, corner = gl_VertexID % 6;
  ivec4 own = sprite(ix);
  vec2 inside = pair(own.y) * vec2(50 >> corner & 1, 44 >> corner & 1);
  gl_Position = vec4(((pair(own.x) + inside) / size * 2. - 1.) * vec2(1, -1), 0, 1);
  int source = own.z;
  texel.x = (source & ${ACROSS}) != 0 ? inside.x : (source & ${TURNED}) != 0 ? inside.y : .5;
  texel.y = (source & ${DOWN}) != 0 ? inside.y : .5;
  texel.xy += texelOf(source);
  texel.z = (source & ${COLORED}) != 0 ? 1. : 0.;
  texel.w = (source & ${CLIPPED}) != 0 ? 1. : 0.;
  if ((source & ${BACKDROP}) != 0) texel.xyz = vec3(inside.x, pair(own.y).y - inside.y, 2);
  ivec4 more = texel.w > 0. ? sprite(ix + 1) : ivec4(0);
  clips = vec4(clipOf(more.z, inside), clipOf(more.w, inside));
  vec4 bgra = vec4(ivec4(own.w) >> ivec4(0, 8, 16, 24) & 255) / 255.;
  color = vec4(bgra.bgr, 1) * bgra.a;
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D masks, colors, backdrop;
in vec4 texel, color, clips;
out vec4 pixel;
void main() {
  ivec2 at = ivec2(texel.xy);
  if (texel.z < .5) pixel = color * texelFetch(masks, at, 0).r;
  else if (texel.z < 1.5) pixel = color * texelFetch(colors, at, 0);
  else pixel = color * texelFetch(backdrop, at, 0);
  if (texel.w > .5) pixel *= texelFetch(masks, ivec2(clips.xy), 0).r * texelFetch(masks, ivec2(clips.zw), 0).r;
}`;

/** The program that draws sprites, or nothing if the driver refuses it. */
export function linkSpriteProgram(gl: WebGL2RenderingContext): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return undefined;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  gl.deleteProgram(program);
  return undefined;
}
