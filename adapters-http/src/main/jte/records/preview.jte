@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.decision.Evaluation
@import dev.assay.domain.decision.Outcome
@import dev.assay.domain.request.CertificateRequest
@import dev.assay.domain.text.Printable
@import java.util.Map
@param Visit visit
@param Evaluation evaluation = null
@if(evaluation != null)
  @template.records.decision(visit, evaluation.decision(), evaluation.explanation(), Map.of())
  @if(evaluation.decision().outcome() != Outcome.DENIED)
    !{CertificateRequest request = evaluation.request();}
    @template.frame.card(title = "What will be signed", body = @`
      <dl>
        <dt>Names</dt><dd>@template.frame.tags(request.sans(), 10)</dd>
        @if(!request.subject().attributes().isEmpty())<dt>Subject</dt><dd>${Printable.of(request.subject().toString())}</dd>@endif
        <dt>Valid for</dt><dd>${Show.count(request.validityDays(), "day")}</dd>
        <dt>Key</dt><dd>${request.key().kind()}</dd>
        <dt>Signed by</dt><dd>${request.issuer().name()}</dd>
      </dl>
    `)
  @endif
@else
  <div class="card">
    @if(visit.form().fault() == null)
      @template.frame.empty(title = "The decision appears here", body = @`Paste a CSR or type a name. Nothing is signed until you ask.`)
    @else
      @template.frame.empty(title = "No decision yet", body = @`${visit.form().fault()}`)
    @endif
  </div>
@endif
