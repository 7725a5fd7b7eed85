import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { SourceText } from '../../../sass/source-text.ts'
import { TEMPLATE_EXTENSIONS } from '../../templates/engines.ts'

/** A block with no other inside it. */
const BLOCK = /(\{%-?\s*block\s+(\w+)\s*-?%\})((?:(?!\{%-?\s*block\b)[\s\S])*?)\{%-?\s*endblock\b/g

export function extendsLayout(template: string): boolean {
  return /\{%-?\s*extends\b/.test(template)
}

/** A page in Jinja, Django, Nunjucks or Twig that fills a layout's blocks with plain HTML. It needs no engine. */
export const templateBlocks: DemoSource = {
  name: 'template-blocks',
  extensions: ['.html', '.jinja', ...TEMPLATE_EXTENSIONS],
  read({ text }) {
    if (!extendsLayout(text)) return []
    const blocks = [...text.matchAll(BLOCK)]
    const title = blocks.find(([, , name = '']) => /title$/i.test(name))?.[3]
    const source = new SourceText(text)
    return blocks.flatMap(({ 1: tag = '', 3: html = '', index }): FoundMarkup[] =>
      html.includes('<') ? [{ html, title, line: source.lineAt(index + tag.length) }] : [],
    )
  },
}
