@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.certificate.IssuedCertificate
@import dev.assay.domain.certificate.ParsedCertificate
@import dev.assay.domain.certificate.RevocationReason
@import dev.assay.domain.text.Printable
@import dev.assay.ports.in.certificate.ChainedCertificate
@import java.util.List
@param Visit visit
@param ChainedCertificate found
@param ParsedCertificate parsed
!{IssuedCertificate certificate = found.certificate();}
!{String path = Section.CERTIFICATES.path(certificate.serial());}
@template.frame.page(visit = visit, section = Section.CERTIFICATES, nested = true, title = Show.title(certificate), state = found.status().toString(), actions = @`
  @if(certificate.orderId() != null)<a class="button" href="${Section.ORDERS.path(certificate.orderId())}">Order and decision</a>@endif
  @if(certificate.revocation() == null && (visit.may(Permission.MANAGE_PKI) || certificate.requestedBy().key().equals(visit.caller().party().key())))
    @template.frame.confirm(visit = visit, id = "revoke", action = path + "/revoke", label = "Revoke", question = "Revoke this certificate?", body = @`
      <p>Clients that check revocation will refuse it. This cannot be undone.</p>
      @template.field.select(visit.form(), "reason", "Reason", Show.options(RevocationReason.values(), Show::label))
    `)
  @endif
`, body = @`
  <div class="columns uneven">
    @template.frame.card(title = "Certificate", body = @`
      <dl>
        @if(certificate.revocation() != null)
          <dt>Revoked</dt><dd>${Show.moment(certificate.revocation().at())} · ${Show.label(certificate.revocation().reason())}</dd>
        @endif
        <dt>Names</dt><dd>@template.frame.tags(certificate.names())</dd>
        @if(!certificate.subject().isEmpty())<dt>Subject</dt><dd>${Printable.of(certificate.subject())}</dd>@endif
        <dt>Valid from</dt><dd>${Show.moment(certificate.validity().notBefore())}</dd>
        <dt>Valid until</dt><dd>${Show.moment(certificate.validity().notAfter())} <span class="muted">(${Show.relative(visit.now(), certificate.validity().notAfter())})</span></dd>
        <dt>Requested By</dt><dd>${Show.kind(certificate.requestedBy())} ${certificate.requestedBy().name()}</dd>
        <dt>Issuer</dt><dd>${Printable.of(parsed.issuerName())}</dd>
        <dt>Key</dt><dd>${certificate.keyKind()}</dd>
        <dt>Key usage</dt><dd>@template.frame.tags(List.copyOf(parsed.content().usages().key()))</dd>
        <dt>Purposes</dt><dd>@template.frame.tags(List.copyOf(parsed.content().usages().extended()))</dd>
        <dt>Serial</dt><dd class="mono">${certificate.serial().hex()}</dd>
        <dt>Key fingerprint</dt><dd class="mono">${certificate.keyFingerprint()}</dd>
      </dl>
    `)
    @template.records.downloads(certificate.serial())
  </div>
  @template.frame.code(label = "PEM", text = certificate.pem())
`)
