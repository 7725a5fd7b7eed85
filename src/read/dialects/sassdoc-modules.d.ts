declare module 'sassdoc/dist/annotation/annotations/*' {
  const annotation: unknown
  export default annotation
}
