// The 404 page does not know where the site's root is, so it looks upward when its link is followed.
// docs/deploying.md states this script's hash for a Content-Security-Policy.
document.querySelector('a')?.addEventListener('click', async (event) => {
  event.preventDefault()
  let folder = new URL('.', location.href)
  while (folder.pathname !== '/' && !(await fetch(new URL('library.json', folder), { method: 'HEAD' })).ok) {
    folder = new URL('..', folder)
  }
  location.href = `${folder}index.html`
})
