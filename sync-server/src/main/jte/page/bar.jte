@param double share
@param Tone tone = null
<svg class="bar ${tone == null ? "" : tone.css()}" aria-hidden="true"><rect height="100%" rx="4" width="${Math.round(100 * Math.max(0.015, Math.min(1, share)))}%"/></svg>
