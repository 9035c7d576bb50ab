@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.acme.AcmeAccount
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<AcmeAccount> page
@param String directory
@template.frame.page(visit = visit, section = Section.ACME, title = "ACME accounts", lead = "Let certbot, lego and other ACME clients ask, within the names that you allow.",
    actions = @`<a class="button primary" href="/new-acme-account">Add an account</a>`, body = @`
  <div class="card">
    @if(page.items().isEmpty())
      @template.frame.empty(title = "No ACME accounts yet", body = @`<a href="/new-acme-account">Add one</a> to get the key id and MAC key with which a client registers.`)
    @else
      <table>
        <thead><tr><th>Name</th><th>Allowed names</th><th>Proof</th><th>Status</th></tr></thead>
        <tbody>
          @for(AcmeAccount account : page.items())
            <tr>
              <td><a class="name" href="${Section.ACME.path(account.name())}">${account.name()}</a></td>
              <td>@template.frame.tags(account.terms().grants().entries(), 2)</td>
              <td class="tight">${account.terms().challenges() ? "Challenges" : "The grants alone"}</td>
              <td class="tight">@template.frame.badge(account.enabled() ? "enabled" : "disabled")</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @template.frame.pager(visit, "/acme-accounts", page)
  </div>
  @template.frame.code(label = "Directory", text = directory)
`)
