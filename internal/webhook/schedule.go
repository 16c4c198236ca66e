package webhook

import (
	"time"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// retryAfter has the wait after each failure. After one more, the delivery has failed.
var retryAfter = [...]time.Duration{
	2 * time.Second, 30 * time.Second, 5 * time.Minute, 30 * time.Minute, 2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 24 * time.Hour,
}

// settle enters the outcome of a try in its delivery.
func settle(d *store.Delivery, failure error, now time.Time) {
	d.Attempts++
	if failure == nil {
		d.Status, d.Error, d.DueAt = store.DeliveryDelivered, nil, nil
		return
	}
	if d.Error = new(failure.Error()); d.Failures < len(retryAfter) {
		d.DueAt = new(models.InstantOf(now.Add(retryAfter[d.Failures])))
	} else {
		d.Status, d.DueAt = store.DeliveryFailed, nil
	}
	d.Failures++
}
