/** Adds to the document's Content-Security-Policy. A policy cannot be taken back. */
export function addContentSecurityPolicy(policy: string): void {
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: policy }),
  )
}
