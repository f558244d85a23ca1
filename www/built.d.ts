/** What the plugins in `scripts/vite/` provide. */

declare module "*.wasm?packed" {
  /** The file, gzipped, in base64. */
  const packed: string;
  export default packed;
}

declare module "virtual:saved-viewer" {
  /** `share/saved/main.ts` as one script that is safe inside a `<script>` element. */
  export const script: string;
  /** Allows that script, and no connection. */
  export const policy: string;
}
