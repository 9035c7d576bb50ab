@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.certificate.CertificateAuthority
@import dev.assay.domain.text.Printable
@import dev.assay.ports.in.authority.ManageAuthorities
@import dev.assay.ports.in.authority.Upstreams
@import dev.assay.ports.out.peer.UpstreamCa
@import java.util.List
@param Visit visit
@param List<ManageAuthorities.Described> authorities
@param Upstreams upstreams
@template.frame.page(visit = visit, section = Section.AUTHORITIES, title = "Authorities", lead = "The CAs that sign. The default one takes every order that names no other.", actions = @`
  <a class="button" href="/roots.pem" download>Download the roots</a>
  @if(visit.may(Permission.MANAGE_PKI))<a class="button primary" href="/new-ca">Add a CA</a>@endif
`, body = @`
  <div class="card">
    <table>
      <thead><tr><th>Name</th><th>Id</th><th>Expires</th><th><span class="unseen">State</span></th></tr></thead>
      <tbody>
        @for(ManageAuthorities.Described described : authorities)
          !{CertificateAuthority authority = described.authority();}
          <tr>
            <td><a class="name" href="${Section.AUTHORITIES.path(authority.id())}">${authority.name()}</a><small>${Printable.of(described.key().subject())}</small></td>
            <td class="mono">${authority.id()}</td>
            <td class="tight" data-label="Expires">${Show.date(described.key().notAfter())}</td>
            <td class="tight">@if(described.hierarchy().revocationOf(described.key().id()) != null)@template.frame.badge("revoked")@elseif(authority.byDefault())@template.frame.badge("default")@endif</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  @template.frame.card(title = "Upstream CAs", lead = "Other CAs, from which Assay orders over ACME once its policies allow a request", padded = false, body = @`
    @if(upstreams.all().isEmpty())@template.frame.empty(title = "No upstream CAs", body = @`Each is an entry in <code>assay.yaml</code>.`)@endif
    <ul class="rows">
      @for(UpstreamCa upstream : upstreams.all())
        <li><div><span class="name">${upstream.name()}</span><small>${upstream.directory().toString()}</small></div><span class="mono">${upstream.id()}</span></li>
      @endfor
    </ul>
  `)
`)
