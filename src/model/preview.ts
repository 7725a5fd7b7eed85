export interface Preview {
  kind: 'color' | 'length' | 'shadow' | 'font' | 'radius'
  /** Safe as the value of a custom property: it cannot end its declaration or fetch anything. */
  value: string
}
