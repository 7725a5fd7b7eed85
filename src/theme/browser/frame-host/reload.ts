/** Loads a frame anew. Unlike setting its `src`, this adds no entry to the history, and a lazy frame is lazy again. */
export function reloadFrame(frame: HTMLIFrameElement, srcdoc?: string): void {
  const { parentNode, nextSibling } = frame
  frame.remove()
  if (srcdoc !== undefined) frame.srcdoc = srcdoc
  parentNode?.insertBefore(frame, nextSibling)
}
