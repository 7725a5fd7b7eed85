import type { AtRule, Declaration, Root, Rule } from 'postcss'
import type { CompiledTokens, PropertyRule } from '../../model/property.ts'
import { propertyReferences } from '../../sass/css-variables.ts'
import { unquoted } from '../../support/quotes.ts'
import type { Attributor } from './attribution.ts'
import { conditionsOf } from './parse.ts'

/** The stylesheet's custom properties and fonts, with the places that wrote them. */
export function compiledTokens(root: Root, attributor: Attributor): CompiledTokens {
  const tokens: CompiledTokens = { rules: [], registrations: [], undeclared: [], fontFaces: [] }
  const declared = new Set<string>()
  const readers: Declaration[] = []
  root.walk((node) => {
    if (node.type === 'rule') tokens.rules.push(...propertyRule(node, attributor))
    else if (node.type === 'atrule') addAtRule(node, tokens, attributor)
    else if (node.type === 'decl') {
      if (node.prop.startsWith('--')) declared.add(node.prop)
      if (node.value.includes('var(')) readers.push(node)
    }
  })
  for (const { name } of tokens.registrations) declared.add(name)
  for (const reader of readers) {
    for (const { name, hasFallback } of propertyReferences(reader.value)) {
      const text = hasFallback || declared.has(name) ? undefined : attributor.ofNode(reader)?.text
      if (text) tokens.undeclared.push({ name, file: text.file, line: text.line })
    }
  }
  return tokens
}

function propertyRule(rule: Rule, attributor: Attributor): PropertyRule[] {
  const nodes = rule.nodes.filter((node) => node.type === 'decl').filter(({ prop }) => prop.startsWith('--'))
  const author = nodes.length > 0 && attributor.ofNode(rule)
  if (!author) return []
  const declarations = nodes.map((node) => {
    const { file, line } = attributor.ofNode(node)?.text ?? author.text
    return { name: node.prop, value: node.value.trim(), ...(node.important && { important: true }), file, line }
  })
  const { file, line } = author
  return [{ selectors: rule.selectors, conditions: conditionsOf(rule.parent), file, line, declarations }]
}

function addAtRule(rule: AtRule, tokens: CompiledTokens, attributor: Attributor): void {
  const text = (rule.name === 'property' || rule.name === 'font-face') && attributor.ofNode(rule)?.text
  if (!text) return
  const { file, line } = text
  const descriptors = new Map(rule.nodes?.flatMap((node) => (node.type === 'decl' ? [[node.prop, node.value]] : [])))
  const family = descriptors.get('font-family')
  const syntax = descriptors.get('syntax')
  if (rule.name === 'property') {
    tokens.registrations.push({
      name: rule.params.trim(),
      syntax: syntax && unquoted(syntax),
      inherits: descriptors.get('inherits') === 'true',
      initialValue: descriptors.get('initial-value'),
      file,
      line,
    })
  } else if (family) {
    tokens.fontFaces.push({ family: unquoted(family), weight: descriptors.get('font-weight'), css: `${rule}`, file })
  }
}
