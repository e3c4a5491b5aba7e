# Introduction

%{concept:selecting}
