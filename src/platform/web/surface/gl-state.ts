/** The calls whose state WebGL reports only by waiting for the GPU process. */
const TRACKED = ["viewport", "scissor", "colorMask", "clearColor", "blendEquation", "blendFunc", "blendColor"] as const;

type Call = (...values: unknown[]) => void;

/**
 * Skia caches the context's state and cannot be told that it changed, so whoever draws in between must put it back.
 * Asking for it would stall the frame, so this notes Skia's calls as it makes them.
 */
export class SkiaState {
  private readonly lastCalls = new Map<Call, unknown[]>();
  private restoreBindings: (() => void) | undefined;

  constructor(private readonly gl: WebGL2RenderingContext) {
    for (const name of TRACKED) {
      const call = gl[name] as Call;
      (gl[name] as Call) = (...values) => {
        if (!this.isBorrowed) this.lastCalls.set(call, values);
        call.apply(gl, values);
      };
    }
  }

  get isBorrowed(): boolean {
    return this.restoreBindings !== undefined;
  }

  /** The borrower may change the tracked state, the bindings saved here, and texture units that Skia does not use. */
  borrow(): void {
    const { gl } = this;
    const unit = gl.getParameter(gl.ACTIVE_TEXTURE) as number;
    const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram;
    const layout = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject;
    const unpacked = gl.getParameter(gl.PIXEL_UNPACK_BUFFER_BINDING) as WebGLBuffer;
    const drawn = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer;
    const read = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer;
    const switches = [gl.SCISSOR_TEST, gl.STENCIL_TEST, gl.BLEND].map((name) => [name, gl.isEnabled(name)] as const);
    this.restoreBindings = () => {
      gl.activeTexture(unit);
      gl.useProgram(program);
      gl.bindVertexArray(layout);
      gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, unpacked);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawn);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
      for (const [name, isOn] of switches) gl[isOn ? "enable" : "disable"](name);
    };
  }

  handBack(): void {
    if (this.restoreBindings && !this.gl.isContextLost()) {
      this.restoreBindings();
      for (const [call, values] of this.lastCalls) call.apply(this.gl, values);
    }
    this.restoreBindings = undefined;
  }

  dispose(): void {
    this.handBack();
    for (const name of TRACKED) Reflect.deleteProperty(this.gl, name);
  }
}
