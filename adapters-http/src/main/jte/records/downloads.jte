@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.domain.certificate.Serial
@param Serial serial
!{String path = Section.CERTIFICATES.path(serial);}
@template.frame.card(title = "Download", padded = false, body = @`
  <ul class="rows">
    <li><div><a class="name file" href="${path}/fullchain.pem">fullchain.pem</a><small>The certificate and its issuers, for most servers</small></div></li>
    <li><div><a class="name file" href="${path}/cert.pem">cert.pem</a><small>The certificate alone</small></div></li>
    <li><div><a class="name file" href="${path}/chain.pem">chain.pem</a><small>Its issuers, without the root</small></div></li>
    <li><div><a class="name file" href="/roots.pem" download>roots.pem</a><small>What clients must trust</small></div></li>
  </ul>
`)
