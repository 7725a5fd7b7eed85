import { existsSync } from 'node:fs'
import { onPath } from './on-path.mjs'

/** The nginx that NGINX names, one on PATH, or Debian's, which is on root's PATH only. */
export function findNginx() {
  return [process.env.NGINX, ...onPath('nginx', 'nginx.exe'), '/usr/sbin/nginx'].find(
    (file) => file && existsSync(file),
  )
}
