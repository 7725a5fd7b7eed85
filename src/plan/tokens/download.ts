import type { Token } from '../../model/token.ts'
import type { TranslateLabel } from '../../support/labels/index.ts'
import { memoize } from '../../support/memoize.ts'
import { hasDesignTokens, toDesignTokens } from '../../tokens/design-tokens.ts'
import type { Download } from '../downloads.ts'

export function tokenDownloads(tokens: Token[], t: TranslateLabel): Download[] {
  if (!hasDesignTokens(tokens)) return []
  const made = memoize(toDesignTokens)
  function description(): string {
    const { count, leftOut } = made(tokens)
    const note = leftOut > 0 ? ` ${t('downloads.tokensLeftOut', { count: leftOut })}` : ''
    return t('downloads.tokens', { count }) + note
  }
  const text = (): string => `${JSON.stringify(made(tokens).document, null, 2)}\n`
  return [{ path: 'downloads/tokens.json', description, text }]
}
