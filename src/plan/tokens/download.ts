import type { Token } from '../../model/token.ts'
import type { TranslateLabel } from '../../support/labels/index.ts'
import { toDesignTokens } from '../../tokens/design-tokens.ts'
import type { Download } from '../downloads.ts'

export function tokenDownloads(tokens: Token[], t: TranslateLabel): Download[] {
  const { document, count, leftOut } = toDesignTokens(tokens)
  if (count === 0) return []
  const sentences = [t('downloads.tokens', { count }), leftOut > 0 && t('downloads.tokensLeftOut', { count: leftOut })]
  const description = sentences.filter(Boolean).join(' ')
  return [{ path: 'downloads/tokens.json', description, text: `${JSON.stringify(document, null, 2)}\n` }]
}
