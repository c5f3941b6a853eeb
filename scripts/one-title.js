// A TypeDoc plugin. A package's page has a title already, so the one that begins its README is left out.
export function load(app) {
  app.renderer.on('beginRender', ({ project }) => {
    for (const { readme } of project.children) readme[0].text = readme[0].text.replace(/^# .*\n/, '');
  });
}
