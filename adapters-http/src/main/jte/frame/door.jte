@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
<%-- The layout for those who are not signed in. --%>
@param Visit visit
@param String title
@param Content body
@template.frame.document(title = title, body = @`
  <main class="door">
    <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="32" height="32">Assay</a>
    <div class="card padded stack">
      <h1>${title}</h1>
      @template.frame.notices(visit)
      ${body}
    </div>
  </main>
`)
