@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.certificate.CertificateAuthority
@import dev.assay.domain.certificate.IssuerKey
@import dev.assay.domain.certificate.RevocationUrls
@import dev.assay.domain.text.Pem
@import dev.assay.domain.text.Printable
@import dev.assay.ports.in.authority.ManageAuthorities
@import java.util.List
@param Visit visit
@param ManageAuthorities.Described described
@param RevocationUrls urls
!{CertificateAuthority authority = described.authority();}
!{IssuerKey key = described.key();}
!{String path = Section.AUTHORITIES.path(authority.id());}
@template.frame.page(visit = visit, section = Section.AUTHORITIES, nested = true, title = authority.name(), state = authority.byDefault() ? "default" : null, actions = @`
  @if(!authority.byDefault() && visit.may(Permission.MANAGE_PKI))
    @template.frame.confirm(visit = visit, id = "default", action = path + "/make-default", label = "Make it the default", question = "Make this CA the default?", grave = false,
        body = @`<p>It will sign every order that names no other, renewals too.</p>`)
  @endif
`, body = @`
  <div class="columns">
    @template.frame.card(title = "Signing key", body = @`
      <dl>
        <dt>Id</dt><dd class="mono">${authority.id()}</dd>
        <dt>Subject</dt><dd>${Printable.of(key.subject())}</dd>
        <dt>Expires</dt><dd>${Show.date(key.notAfter())} <span class="muted">(${Show.relative(visit.now(), key.notAfter())})</span></dd>
        <dt>CRL</dt><dd class="mono">${urls.complete(key.id())}</dd>
        @for(IssuerKey old : described.retired())
          <dt>Retired key</dt><dd>${Printable.of(old.subject())}<small>Its certificates are good until ${Show.date(old.notAfter())} at most.</small></dd>
        @endfor
      </dl>
    `)
    @if(visit.may(Permission.MANAGE_PKI))
      @template.frame.card(title = "Rotate the key", lead = "The CA keeps its id and name, and certificates from the old key stay valid.", body = @`
        @template.frame.post(visit = visit, action = path + "/rotate", look = "stack", body = @`
          @template.issuance.keySource(visit.form(), true)
          <div><button class="button">Rotate the key</button></div>
        `)
      `)
    @endif
  </div>
  @if(!key.chainPem().isEmpty())@template.frame.code("Issuing certificates", key.chainPem(), "chain.pem")@endif
  @template.frame.code("Root", Pem.certificates(List.of(key.root())), "root.pem")
`)
