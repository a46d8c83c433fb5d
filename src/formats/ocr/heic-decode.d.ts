declare module 'heic-decode' {
  interface Frame {
    width: number;
    height: number;
    /** Four bytes for each pixel. */
    decode(): Promise<{ data: Uint8ClampedArray }>;
  }
  const decode: { all(input: { buffer: Uint8Array }): Promise<Frame[] & { dispose(): void }> };
  export default decode;
}
