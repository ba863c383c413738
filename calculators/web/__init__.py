"""What every app’s views share: throttles, refusals, middleware and stencils."""
