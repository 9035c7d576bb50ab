@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.certificate.CertificateStatus
@import dev.assay.domain.certificate.IssuedCertificate
@import dev.assay.ports.in.certificate.ChainedCertificate
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<ChainedCertificate> page
@param boolean filtered
@template.frame.page(visit = visit, section = Section.CERTIFICATES, title = "Certificates",
    lead = visit.may(Permission.OVERSEE) ? "Everything that was issued, newest first." : "The certificates that you asked for, newest first.",
    actions = @`<a class="button" href="${visit.pageAt("/certificates.csv", null)}">Export CSV</a>`, body = @`
  @template.records.filters(visit = visit, path = "/certificates", searched = "Name, serial or requester", filtered = filtered, body = @`
    @template.field.select(visit.query(), "status", "Status", Show.options(CertificateStatus.values(), Show::label), "Any")
    @template.field.select(visit.query(), "expires_within_days", "Expires", Show.options(new Integer[] {7, 30, 90}, days -> "Within " + days + " days"), "Any time")
  `)
  <div class="card">
    @if(page.items().isEmpty() && filtered)
      @template.frame.empty(title = "No certificate matches", body = @`Try part of a name, or <a href="/certificates">clear the filters</a>.`)
    @elseif(page.items().isEmpty())
      @template.frame.empty(title = "No certificates yet", body = @`<a href="/request">Request one here</a>, or let a courier or an ACME client ask.`)
    @else
      <table>
        <thead><tr><th>Name</th><th>Requested By</th><th>Key</th><th>Expires</th><th>Status</th></tr></thead>
        <tbody>
          @for(ChainedCertificate found : page.items())
            !{IssuedCertificate certificate = found.certificate();}
            <tr>
              <td>
                <a class="name" href="${Section.CERTIFICATES.path(certificate.serial())}">${Show.title(certificate)}</a>
                @if(certificate.names().size() > 1)<span class="muted">+${certificate.names().size() - 1}</span>@endif
                <small class="mono wide">${certificate.serial().hex()}</small>
              </td>
              <td>@template.records.party(certificate.requestedBy())</td>
              <td class="tight wide">${certificate.keyKind()}</td>
              <td class="tight" data-label="Expires">${Show.date(certificate.validity().notAfter())}<small class="wide">@template.frame.when(visit, certificate.validity().notAfter())</small></td>
              <td class="tight">@template.frame.badge(found.status())</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @template.frame.pager(visit, "/certificates", page)
  </div>
`)
