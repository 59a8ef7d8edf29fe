// @ts-check
// Makes the two versions of a cover from a photograph. Drawing it anew leaves out its location and other metadata.

/** The longer side of each version, in pixels. */
const SIZES = { large: 1600, small: 480 };
const QUALITY = 0.85;

/**
 * @param {Blob} file
 * @param {number} [quarterTurns] clockwise, after the camera's own note of its orientation has been applied
 * @returns {Promise<Record<keyof typeof SIZES, Blob>>}
 */
export async function versionsOf(file, quarterTurns = 0) {
  const picture = await createImageBitmap(file, { imageOrientation: "from-image" }).catch(() => {
    throw new Error("This browser cannot read the file as a picture. Choose a JPEG, PNG or WebP.");
  });
  try {
    return {
      large: await scaled(picture, SIZES.large, quarterTurns),
      small: await scaled(picture, SIZES.small, quarterTurns),
    };
  } finally {
    picture.close();
  }
}

/** @type {(picture: ImageBitmap, longerSide: number, quarterTurns: number) => Promise<Blob>} */
function scaled(picture, longerSide, quarterTurns) {
  const scale = Math.min(1, longerSide / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  const canvas = quarterTurns % 2 ? new OffscreenCanvas(height, width) : new OffscreenCanvas(width, height);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // A JPEG has no transparency, which would otherwise turn black.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((quarterTurns * Math.PI) / 2);
  context.drawImage(picture, -width / 2, -height / 2, width, height);
  return canvas.convertToBlob({ type: "image/jpeg", quality: QUALITY });
}
