@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.domain.certificate.IssuerKey
@import dev.assay.domain.certificate.Revocation
@import dev.assay.ports.in.authority.Hierarchy
<%-- When and why a CA's key was revoked, and what is left to do outside Assay. --%>
@param IssuerKey key
@param Revocation revocation
@param Hierarchy hierarchy
${Show.moment(revocation.at())} · ${Show.label(revocation.reason())}
@if(key.chain().size() == 1)
  <small>It is a root: take it out of trust stores.</small>
@elseif(hierarchy.parentOf(key.id()).isEmpty())
  <small>Assay holds no key above it: revoke it at its issuer too, and publish that CRL.</small>
@endif
