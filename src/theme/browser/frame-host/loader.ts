/**
 * The one inline script of a frame behind a login. It runs the frame's real script, which the page posts to it.
 * Users' Content-Security-Policies name its hash, so its text must not change.
 */
export const LOADER =
  'addEventListener("message",function f(e){if(e.source!==parent||!(e.data instanceof Blob))return;removeEventListener("message",f);document.head.appendChild(document.createElement("script")).src=URL.createObjectURL(e.data)})'

export const LOADER_HASH = 'sha256-I6oJpk9/Cg75d+rDZCK7xINSEQalqInFPDru5v15l3U='
