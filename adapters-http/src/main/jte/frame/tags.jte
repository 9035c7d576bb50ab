@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.domain.request.San
@import dev.assay.domain.text.Printable
@import java.util.List
@param List<?> items
@param int most = Integer.MAX_VALUE
<span class="tags">
  @for(Object item : items.subList(0, Math.min(most, items.size())))
    <code>${item instanceof San name ? Show.name(name) : Printable.of(item.toString())}</code>
  @endfor
  @if(items.size() > most)<span class="muted">and ${items.size() - most} more</span>@elseif(items.isEmpty())<span class="muted">none</span>@endif
</span>
