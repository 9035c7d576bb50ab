@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.adapters.http.portal.issuance.RevocableKeys
@import dev.assay.domain.access.Permission
@import dev.assay.domain.certificate.CertificateAuthority
@import dev.assay.domain.certificate.IssuerKey
@import dev.assay.domain.certificate.Revocation
@import dev.assay.domain.certificate.RevocationReason
@import dev.assay.domain.certificate.RevocationUrls
@import dev.assay.domain.text.Pem
@import dev.assay.domain.text.Printable
@import dev.assay.ports.in.authority.ManageAuthorities
@import java.util.List
@import java.util.Map
@param Visit visit
@param ManageAuthorities.Described described
@param RevocationUrls urls
!{CertificateAuthority authority = described.authority();}
!{IssuerKey key = described.key();}
!{Revocation revocation = described.hierarchy().revocationOf(key.id());}
!{Map<String, String> revocable = RevocableKeys.of(described);}
!{String path = Section.AUTHORITIES.path(authority.id());}
@template.frame.page(visit = visit, section = Section.AUTHORITIES, nested = true, title = authority.name(), state = revocation != null ? "revoked" : authority.byDefault() ? "default" : null, actions = @`
  @if(!authority.byDefault() && revocation == null && visit.may(Permission.MANAGE_PKI))
    @template.frame.confirm(visit = visit, id = "default", action = path + "/make-default", label = "Make it the default", question = "Make this CA the default?", grave = false,
        body = @`<p>It will sign every order that names no other, renewals too.</p>`)
  @endif
  @if(!revocable.isEmpty() && visit.may(Permission.MANAGE_PKI))
    @template.frame.confirm(visit = visit, id = "revoke", action = path + "/revoke", label = "Revoke", question = revocable.containsKey("") ? "Revoke this CA?" : "Revoke a retired key?", body = @`
      <p>A revoked key issues no more. Every certificate from it is revoked too, and so is every CA key below it. This cannot be undone.</p>
      @template.field.select(form = visit.form(), name = "key_id", label = "What to revoke", options = revocable,
          help = RevocableKeys.inService(described) ? "The server needs this CA's present key. To revoke that one, rotate first." : null)
      @template.field.select(visit.form(), "reason", "Reason", Show.options(RevocationReason.values(), Show::label))
    `)
  @endif
`, body = @`
  <div class="columns">
    @template.frame.card(title = "Signing key", body = @`
      <dl>
        @if(revocation != null)
          <dt>Revoked</dt><dd>@template.issuance.keyRevocation(key, revocation, described.hierarchy())<small>Orders for this CA are denied until its key is rotated.</small></dd>
        @endif
        <dt>Id</dt><dd class="mono">${authority.id()}</dd>
        <dt>Key id</dt><dd class="mono">${key.id()}</dd>
        <dt>Subject</dt><dd>${Printable.of(key.subject())}</dd>
        <dt>Expires</dt><dd>${Show.date(key.notAfter())} <span class="muted">(${Show.relative(visit.now(), key.notAfter())})</span></dd>
        <dt>CRL</dt><dd class="mono">${urls.complete(key.id())}</dd>
        @for(IssuerKey old : described.retired())
          !{Revocation fallen = described.hierarchy().revocationOf(old.id());}
          <dt>Retired key</dt>
          <dd>
            <span class="mono">${old.id()}</span><small>${Printable.of(old.subject())}</small>
            @if(fallen == null)
              <small>Its certificates are good until ${Show.date(old.notAfter())} at most.</small>
            @else
              @template.frame.badge("revoked") @template.issuance.keyRevocation(old, fallen, described.hierarchy())
            @endif
          </dd>
        @endfor
      </dl>
    `)
    @if(visit.may(Permission.MANAGE_PKI))
      @template.frame.card(title = "Rotate the key", lead = "The CA keeps its id and name, and " + (revocation == null ? "certificates from the old key stay valid." : "signs again with the new key."), body = @`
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
