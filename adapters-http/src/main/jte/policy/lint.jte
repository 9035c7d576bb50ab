@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.lint.Finding
@import java.util.List
@param Visit visit
@param List<Finding> findings
@template.policy.workbench(visit = visit, path = "/policy-lint", body = @`<div class="card">@template.policy.findings(findings)</div>`)
