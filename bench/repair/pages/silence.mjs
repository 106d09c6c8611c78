const HEADER = Buffer.from(
  '52494646e45d000057415645666d74201000000001000100401f0000401f00000100080064617461c05d0000',
  'hex',
);
/** Stands in for a film: three seconds of silence, as a WAV file of 8,000 bytes a second. */
export const SILENCE = `data:audio/wav;base64,${Buffer.concat([HEADER, Buffer.alloc(24000, 128)]).toString('base64')}`;
