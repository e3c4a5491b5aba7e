/** What a terminal, or a pipe, can show. */
export interface Display {
  readonly color: boolean
  readonly width: number
}
