@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.order.KeySource
@import dev.assay.domain.order.Order
@import dev.assay.domain.order.Submission
@import dev.assay.domain.policy.Action
@import dev.assay.domain.text.Printable
@import dev.assay.ports.in.workbench.Explained
@param Visit visit
@param Order order
@param Explained explained
!{Submission submission = order.submission();}
@template.frame.page(visit = visit, section = Section.ORDERS, nested = true, title = Show.title(order), state = order.status().toString(), actions = @`
  @if(order.serial() != null)<a class="button primary" href="${Section.CERTIFICATES.path(order.serial())}">Open the certificate</a>@endif
`, body = @`
  @if(order.error() != null)<p class="notice bad">${Show.sentence(order.error())}</p>@endif
  <div class="columns uneven">
    @template.records.decision(visit, explained.decision(), explained.explanation(), explained.versions())
    @template.frame.card(title = "Request", body = @`
      <dl class="stacked">
        <dt>Requested By</dt><dd><a href="/orders?requester=${Show.escaped(order.requestedBy().key())}">${Show.kind(order.requestedBy())} ${order.requestedBy().name()}</a></dd>
        @if(submission.bridge() != null)<dt>Through the Bridge</dt><dd>${submission.bridge().name()}</dd>@endif
        <dt>Placed</dt><dd>${Show.moment(order.createdAt())}</dd>
        <dt>Action</dt><dd>${order.ruling().action() == Action.RENEW ? "Renewal" : "New certificate"}</dd>
        <dt>Names</dt><dd>@template.frame.tags(order.ruling().names())</dd>
        @if(!submission.csr().subject().attributes().isEmpty())<dt>Subject</dt><dd>${Printable.of(submission.csr().subject().toString())}</dd>@endif
        <dt>Key</dt><dd>${submission.csr().key().kind()}, ${submission.keySource() == KeySource.CSR ? "from a CSR" : "made by Assay"}</dd>
        @if(submission.options().validityDays() != null)<dt>Validity asked for</dt><dd>${Show.count(submission.options().validityDays(), "day")}</dd>@endif
        <dt>Order</dt><dd class="mono">${order.id().toString()}</dd>
      </dl>
    `)
  </div>
`)
